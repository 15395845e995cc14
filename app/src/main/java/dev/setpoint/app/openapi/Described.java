package dev.setpoint.app.openapi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a route's signature does not say. It is no mere comment: a route can read only the body and the query that it
 * declares here. Both are records, whose components are the members; one that is {@code @Nullable} may be left out.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Described {
    /** What it does, in a few words. */
    String value();

    Class<? extends Record> query() default Nothing.class;

    Class<? extends Record> body() default Nothing.class;

    boolean bodyIsOptional() default false;

    /** The media types of a body that is a file. */
    String[] takes() default {};

    int status() default 200;

    /** The answer, where the return type leaves it open. */
    Class<? extends Record> answer() default Nothing.class;

    /** The answer to a dry run, where that is another. Its status is 200. */
    Class<? extends Record> dryRun() default Nothing.class;

    /** The media types of an answer that is a file. */
    String[] gives() default {};

    /** Whether it answers with an {@code ETag}, and honours {@code If-Match} if it is an edit. */
    boolean tagged() default false;

    /** Stands for no declaration. */
    record Nothing() {}

    /** Whether a POST only works something out, so that it has no use for an idempotency key. */
    boolean storesNothing() default false;
}
