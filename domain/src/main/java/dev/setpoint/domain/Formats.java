package dev.setpoint.domain;

import dev.setpoint.domain.profile.ProfileFormat;
import dev.setpoint.domain.report.ReportPrinter;
import dev.setpoint.domain.sheet.Uploads;
import dev.setpoint.domain.table.Spreadsheets;

/** The file formats that adapters read and write for the domain. */
public record Formats(ProfileFormat profiles, Spreadsheets spreadsheets, ReportPrinter reports, Uploads uploads) {}
