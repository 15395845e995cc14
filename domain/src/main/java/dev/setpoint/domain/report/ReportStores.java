package dev.setpoint.domain.report;

import dev.setpoint.domain.gap.GapStore;

/** The stores of gap repair and reports. */
public record ReportStores(GapStore gaps, ReportScheduleStore schedules) {}
