package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.persistence.StorageException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The stored form of a job's operation. */
public final class OperationFormat {
    public static final Codec<Operation> DOCUMENT = Codec.document(1, OperationFormat::write, OperationFormat::read);

    private static final Map<Operation, String> PLAIN = Map.of(
            new Operation.ClearOverrides(),
            "clearOverrides",
            new Operation.Retire(),
            "retire",
            new Operation.Reinstate(),
            "reinstate",
            new Operation.Delete(),
            "delete");

    private OperationFormat() {}

    private static void write(Operation operation, MemberWriter out) {
        if (operation instanceof Operation.Tag tag) {
            out.put("kind", TEXT, "tag").put("tags", ValueFormat.TAGS, tag.tags());
        } else if (operation instanceof Operation.Untag untag) {
            out.put("kind", TEXT, "untag").putAll("keys", TEXT, List.copyOf(untag.keys()));
        } else if (operation instanceof Operation.DeclareFirmware declare) {
            out.put("kind", TEXT, "declare").put("version", TimingFormat.VERSION, declare.version());
        } else if (operation instanceof Operation.Move move) {
            out.put("kind", TEXT, "move").put("connection", ID, move.connection());
        } else if (operation instanceof Operation.Transfer transfer) {
            out.put("kind", TEXT, "transfer")
                    .put("tenant", ValueFormat.TENANT, transfer.tenant())
                    .put("connection", ID, transfer.connection());
        } else {
            out.put("kind", TEXT, requireNonNull(PLAIN.get(operation)));
        }
    }

    private static Operation read(Members in) {
        String kind = in.get("kind", TEXT);
        return switch (kind) {
            case "tag" -> new Operation.Tag(in.get("tags", ValueFormat.TAGS));
            case "untag" -> new Operation.Untag(Set.copyOf(in.all("keys", TEXT)));
            case "declare" -> new Operation.DeclareFirmware(in.get("version", TimingFormat.VERSION));
            case "move" -> new Operation.Move(in.get("connection", ID));
            case "transfer" -> new Operation.Transfer(in.get("tenant", ValueFormat.TENANT), in.get("connection", ID));
            default ->
                PLAIN.entrySet().stream()
                        .filter(plain -> plain.getValue().equals(kind))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElseThrow(() ->
                                new StorageException("A stored job is of a kind that this release does not know."));
        };
    }
}
