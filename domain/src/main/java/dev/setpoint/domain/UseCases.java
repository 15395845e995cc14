package dev.setpoint.domain;

import dev.setpoint.domain.account.Members;
import dev.setpoint.domain.account.Tokens;
import dev.setpoint.domain.alarm.Alarms;
import dev.setpoint.domain.audit.AuditLog;
import dev.setpoint.domain.bench.Workbench;
import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.domain.drift.Drift;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.Firmwares;
import dev.setpoint.domain.fleet.Fleet;
import dev.setpoint.domain.fleet.History;
import dev.setpoint.domain.fleet.Inventory;
import dev.setpoint.domain.line.DevicePasswords;
import dev.setpoint.domain.profile.ProfileFiles;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.rollout.Steering;
import dev.setpoint.domain.schedule.Outlook;
import dev.setpoint.domain.schedule.Schedules;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.domain.setup.Diagnosis;
import dev.setpoint.domain.setup.Onboarding;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.tenant.Tenants;

/** Everything that people and programs can ask of Setpoint. Each use case takes the actor, and checks their role. */
public record UseCases(
        Drivers drivers,
        Tenants tenants,
        Members members,
        Tokens tokens,
        AuditLog audit,
        Connections connections,
        Diagnosis diagnosis,
        Onboarding onboarding,
        Inventory inventory,
        DevicePasswords passwords,
        Alarms alarms,
        Fleet fleet,
        History history,
        Rollouts rollouts,
        Steering steering,
        Provenance provenance,
        Profiles profiles,
        ProfileFiles profileFiles,
        Schedules schedules,
        Outlook outlook,
        Jobs jobs,
        Drift drift,
        Firmwares firmwares,
        Workbench workbench,
        Spreadsheets spreadsheets) {}
