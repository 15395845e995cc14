package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DECIMAL;
import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.TIME;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Post;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Side;
import dev.setpoint.domain.vigil.Watching;
import java.util.List;
import java.util.Map;

/** The stored form of how a device stands against its alarm policies. */
public final class VigilFormat {
    static final Codec<Metric> METRIC = Codec.constant(Metric.class);

    private static final Codec<Side> SIDE = Codec.constant(Side.class);

    private static final Codec<Sample> SAMPLE = Codec.object(
            (sample, out) -> out.put("at", TIME, sample.at()).put("value", DECIMAL, sample.value()),
            in -> new Sample(in.get("at", TIME), in.get("value", DECIMAL)));

    private static final Codec<Excursion> EXCURSION = Codec.object(
            (excursion, out) -> out.put("id", ID, excursion.id())
                    .put("since", TIME, excursion.since())
                    .put("side", SIDE, excursion.side())
                    .put("peak", DECIMAL, excursion.peak())
                    .put("raised", TIME, excursion.raisedAt()),
            in -> new Excursion(
                    in.get("id", ID),
                    in.get("since", TIME),
                    in.find("side", SIDE),
                    in.find("peak", DECIMAL),
                    in.find("raised", TIME),
                    null));

    private static final Codec<Map.Entry<Post, Watching>> POST = Codec.object(
            (post, out) -> out.put("policy", ID, post.getKey().policy())
                    .count("channel", post.getKey().channel())
                    .put("metric", METRIC, post.getKey().metric())
                    .put("last", TIME, post.getValue().lastAt())
                    .put("anchor", SAMPLE, post.getValue().anchor())
                    .put("excursion", EXCURSION, post.getValue().excursion())
                    .put("unreviewed", TIME, post.getValue().unreviewedFrom()),
            in -> Map.entry(
                    new Post(in.get("policy", ID), in.count("channel"), in.find("metric", METRIC)),
                    new Watching(
                            in.find("last", TIME),
                            in.find("anchor", SAMPLE),
                            in.find("excursion", EXCURSION),
                            in.find("unreviewed", TIME))));

    public static final Codec<Map<Post, Watching>> POSTS = Codec.document(
            1,
            (posts, out) -> out.putAll("posts", POST, List.copyOf(posts.entrySet())),
            in -> in.all("posts", POST).stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));

    private VigilFormat() {}
}
