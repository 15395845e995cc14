package dev.setpoint.domain.report;

import dev.setpoint.domain.gap.Gaps;

/** The use cases that show afterwards what was measured. */
public record Reporting(Gaps gaps, Reports reports, ReportSchedules schedules) {}
