package dev.setpoint.app.api;

import dev.setpoint.domain.bulk.Operation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The names under which a request asks for a bulk operation. */
enum OperationKind {
    TAG(Operation.Tag.class),
    UNTAG(Operation.Untag.class),
    DECLARE_FIRMWARE(Operation.DeclareFirmware.class),
    MOVE(Operation.Move.class),
    CLEAR_OVERRIDES(Operation.ClearOverrides.class),
    RETIRE(Operation.Retire.class),
    REINSTATE(Operation.Reinstate.class),
    DELETE(Operation.Delete.class),
    TRANSFER(Operation.Transfer.class);

    private final Class<? extends Operation> type;

    OperationKind(Class<? extends Operation> type) {
        this.type = type;
    }

    static OperationKind of(Operation operation) {
        return Stream.of(values())
                .filter(kind -> kind.type.isInstance(operation))
                .findFirst()
                .orElseThrow();
    }

    /** Refuses the members of other operations: "delete" with "tags" is a mistake that must not delete anything. */
    Operation read(JsonInput body) {
        body.only(Stream.concat(Stream.of("selector", "operation"), members().stream())
                .toList());
        return switch (this) {
            case TAG -> new Operation.Tag(body.required("tags").texts());
            case UNTAG -> new Operation.Untag(Set.copyOf(body.required("tags").textItems()));
            case DECLARE_FIRMWARE ->
                new Operation.DeclareFirmware(body.required("firmware").version());
            case MOVE -> new Operation.Move(body.required("connection").id());
            case CLEAR_OVERRIDES -> new Operation.ClearOverrides();
            case RETIRE -> new Operation.Retire();
            case REINSTATE -> new Operation.Reinstate();
            case DELETE -> new Operation.Delete();
            case TRANSFER ->
                new Operation.Transfer(
                        body.required("tenant").tenant(),
                        body.required("connection").id());
        };
    }

    private List<String> members() {
        return switch (this) {
            case TAG, UNTAG -> List.of("tags");
            case DECLARE_FIRMWARE -> List.of("firmware");
            case MOVE -> List.of("connection");
            case CLEAR_OVERRIDES, RETIRE, REINSTATE -> List.of();
            case DELETE -> List.of("confirm");
            case TRANSFER -> List.of("tenant", "connection");
        };
    }
}
