package dev.setpoint.app.api;

import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A controller of the API: it may block, and it reads a body as JSON whatever the content type says. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Consumes(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
@interface Api {
    String ROOT = "/api/v1";
    String TENANT = ROOT + "/tenants/{tenant}";
}
