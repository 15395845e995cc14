package dev.setpoint.files.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.gap.Completeness;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.vigil.Sample;
import java.awt.Color;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** A chart of one quantity, with its limits dashed and its gaps shaded. */
final class Plot {
    private static final float HEIGHT = 104;
    private static final float LEFT = 34;
    private static final float BOTTOM = 14;
    private static final float TOP = HEIGHT - 16;
    private static final Color LINE = new Color(0x1F5FA8);
    private static final Color GAP = new Color(0xDDE1E6);

    private final Type type;
    private final Wording wording;
    private final Report.Quantity quantity;
    private final Stretch time;
    private final float right;
    private final List<BigDecimal> limits;
    private final double lowest;
    private final double highest;

    Plot(Type type, Wording wording, Report.Quantity quantity, float width) {
        this.type = type;
        this.wording = wording;
        this.quantity = quantity;
        time = quantity.completeness().watched();
        right = width - 44;
        limits = quantity.verdicts().stream()
                .flatMap(verdict -> Stream.concat(
                        Stream.ofNullable(verdict.limits().low()),
                        Stream.ofNullable(verdict.limits().high())))
                .distinct()
                .toList();
        DoubleSummaryStatistics values = Stream.concat(
                        limits.stream(),
                        quantity.trace().stream().flatMap(List::stream).map(Sample::value))
                .mapToDouble(this::shown)
                .summaryStatistics();
        double margin = Math.max(0.5, (values.getMax() - values.getMin()) / 10);
        lowest = values.getMin() - margin;
        highest = values.getMax() + margin;
    }

    Image draw(PdfContentByte page) {
        PdfTemplate canvas = page.createTemplate(right + 44, HEIGHT);
        canvas.setColorFill(GAP);
        for (Completeness.Missing gap : quantity.completeness().gaps()) {
            float start = x(gap.stretch().start());
            canvas.rectangle(start, BOTTOM, Math.max(0.3f, x(gap.stretch().end()) - start), TOP - BOTTOM);
            canvas.fill();
        }
        drawAxes(canvas);
        drawLimits(canvas);
        canvas.setColorStroke(LINE);
        canvas.setLineWidth(0.8f);
        // A round end makes a dot of a reading that stands alone.
        canvas.setLineCap(PdfContentByte.LINE_CAP_ROUND);
        canvas.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        for (List<Sample> run : quantity.trace()) {
            canvas.moveTo(x(run.get(0).at()), y(shown(run.get(0).value())));
            run.forEach(sample -> canvas.lineTo(x(sample.at()), y(shown(sample.value()))));
            canvas.stroke();
        }
        return Image.getInstance(canvas);
    }

    private void drawAxes(PdfTemplate canvas) {
        canvas.setColorStroke(Type.RULE);
        canvas.setLineWidth(0.4f);
        BigDecimal step = step();
        for (long tick = (long) Math.ceil(lowest / step.doubleValue()); tick * step.doubleValue() <= highest; tick++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(tick));
            drawLevel(canvas, y(value.doubleValue()));
            write(canvas, Words.number(value), Element.ALIGN_RIGHT, LEFT - 4, y(value.doubleValue()) - 2.5f);
        }
        canvas.rectangle(LEFT, BOTTOM, right - LEFT, TOP - BOTTOM);
        canvas.stroke();
        for (int quarter = 0; quarter <= 4; quarter++) {
            Instant at = time.start().plus(time.length().multipliedBy(quarter).dividedBy(4));
            canvas.moveTo(x(at), BOTTOM);
            canvas.lineTo(x(at), BOTTOM - 3);
            canvas.stroke();
            write(canvas, wording.time(at), quarter == 0 ? Element.ALIGN_LEFT : Element.ALIGN_CENTER, x(at), 3);
        }
        ColumnText.showTextAligned(
                canvas, Element.ALIGN_LEFT, type.phrase(wording.heading(quantity), type.label), LEFT, TOP + 4, 0);
    }

    private void drawLimits(PdfTemplate canvas) {
        canvas.saveState();
        canvas.setColorStroke(Type.ALERT);
        canvas.setLineWidth(0.7f);
        canvas.setLineDash(3, 2, 0);
        for (BigDecimal limit : limits) {
            drawLevel(canvas, y(shown(limit)));
            write(
                    canvas,
                    wording.report().unit().inWords(quantity.metric(), limit),
                    Element.ALIGN_LEFT,
                    right + 3,
                    y(shown(limit)) - 2.5f);
        }
        canvas.restoreState();
    }

    private void drawLevel(PdfTemplate canvas, float y) {
        canvas.moveTo(LEFT, y);
        canvas.lineTo(right, y);
        canvas.stroke();
    }

    /** Returns 1, 2 or 5 times a power of ten, for at most six lines. */
    private BigDecimal step() {
        double least = (highest - lowest) / 6;
        int exponent = (int) Math.floor(Math.log10(least));
        return Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElseThrow();
    }

    private void write(PdfTemplate canvas, String text, int alignment, float x, float y) {
        ColumnText.showTextAligned(canvas, alignment, type.phrase(text, type.note), x, y, 0);
    }

    private double shown(BigDecimal stored) {
        return wording.report().unit().shown(quantity.metric(), stored).doubleValue();
    }

    private float x(Instant at) {
        return LEFT
                + (right - LEFT)
                        * Duration.between(time.start(), at).toMillis()
                        / time.length().toMillis();
    }

    private float y(double value) {
        return (float) (BOTTOM + (TOP - BOTTOM) * (value - lowest) / (highest - lowest));
    }
}
