package dev.setpoint.app.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.setpoint.app.http.SafetyHeaders;
import dev.setpoint.domain.common.Problem;
import io.micronaut.context.BeanProvider;
import io.micronaut.core.util.SupplierUtil;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.web.router.Router;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Serves the OpenAPI document, and Swagger UI to browse it. They are the same for everyone, and need no token. */
@Controller
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
public final class ReferenceController {
    private static final String DOCUMENT = "/api/v1/openapi.json";
    private static final String PAGE = "/api/docs";
    private static final Pattern PATHS = Pattern.compile(Pattern.quote(DOCUMENT) + "|" + PAGE + "(/[\\w.-]*)?");

    /** Stricter than that of the pages: no inline script, and no {@code eval}. */
    private static final String POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final String SCRIPT = "text/javascript; charset=utf-8";

    /** It is made when it is first asked for, so that it costs the start nothing. */
    private final Supplier<byte[]> document;

    ReferenceController(BeanProvider<Router> router) {
        this.document = SupplierUtil.memoized(
                () -> OpenApiDocument.of(router.get()).toString().getBytes(UTF_8));
    }

    public static boolean serves(String path) {
        return PATHS.matcher(path).matches();
    }

    @Get(DOCUMENT)
    HttpResponse<byte[]> document() {
        return HttpResponse.ok(document.get()).contentType(MediaType.APPLICATION_JSON);
    }

    @Get(PAGE)
    HttpResponse<byte[]> page() {
        return HttpResponse.ok(read("reference.html"))
                .contentType("text/html; charset=utf-8")
                .header(SafetyHeaders.CONTENT_SECURITY_POLICY, POLICY);
    }

    @Get(PAGE + "/{file}")
    HttpResponse<byte[]> file(String file) {
        return switch (file) {
            case "reference.js" -> asset(file, SCRIPT);
            case "swagger-ui-bundle.js" -> asset(swaggerUi() + file, SCRIPT);
            case "swagger-ui.css" -> asset(swaggerUi() + file, "text/css; charset=utf-8");
            default -> throw Problem.notFound("such file");
        };
    }

    private static HttpResponse<byte[]> asset(String resource, String mediaType) {
        return HttpResponse.ok(read(resource)).contentType(mediaType).header(HttpHeaders.CACHE_CONTROL, "max-age=3600");
    }

    /** The folder is named after the version, which is thus stated in the POM alone. */
    private static String swaggerUi() {
        return new String(read("/META-INF/maven/org.webjars/swagger-ui/pom.properties"), UTF_8)
                .replaceFirst("(?ms).*^version=(\\S+).*", "/META-INF/resources/webjars/swagger-ui/$1/");
    }

    private static byte[] read(String resource) {
        try (InputStream in = requireNonNull(ReferenceController.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
