package dev.setpoint.app.api;

import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Lets a controller's method take a {@link Call}. */
@Singleton
final class CallBinder implements TypedRequestArgumentBinder<Call> {
    @Override
    public Argument<Call> argumentType() {
        return Argument.of(Call.class);
    }

    @Override
    public BindingResult<Call> bind(ArgumentConversionContext<Call> context, HttpRequest<?> request) {
        return () -> Optional.of(new Call(request));
    }
}
