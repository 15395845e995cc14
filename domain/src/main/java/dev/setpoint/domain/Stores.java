package dev.setpoint.domain;

import dev.setpoint.domain.account.AccountStore;
import dev.setpoint.domain.account.LinkStore;
import dev.setpoint.domain.account.SessionStore;
import dev.setpoint.domain.account.TokenStore;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.audit.AuditStore;
import dev.setpoint.domain.bulk.JobStore;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.DialInStore;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.discovery.DiscoveryStore;
import dev.setpoint.domain.idempotency.KeyedCallStore;
import dev.setpoint.domain.notification.NotificationStores;
import dev.setpoint.domain.platform.ErasureStore;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.profile.ProfileStore;
import dev.setpoint.domain.reading.FrameStore;
import dev.setpoint.domain.reading.HourStore;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.report.ReportStores;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.schedule.ScheduleStore;
import dev.setpoint.domain.tenant.TenantStore;

/** Every store, on one database. */
public record Stores(
        Transactions transactions,
        TenantStore tenants,
        AuditStore audit,
        ErasureStore erasure,
        AccountStore accounts,
        SessionStore sessions,
        LinkStore links,
        TokenStore tokens,
        ConnectionStores connections,
        DeviceStore devices,
        DialInStore dialIns,
        FleetStore fleet,
        CommandStore commands,
        DiscoveryStore discovered,
        ReadingStore readings,
        HourStore hours,
        FrameStore frames,
        AlarmStore alarms,
        NotificationStores notifications,
        RolloutStore rollouts,
        ProfileStore profiles,
        ScheduleStore schedules,
        JobStore jobs,
        PolicyStore policies,
        ReportStores reports,
        KeyedCallStore keyedCalls) {}
