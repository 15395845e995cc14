package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.ApiToken;
import dev.setpoint.domain.account.Member;
import dev.setpoint.domain.account.Members;
import dev.setpoint.domain.account.Tokens;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who may enter a tenant: its tokens and its members. */
@Api
@Controller(Api.TENANT)
final class AccessController {
    private final Tokens tokens;
    private final Members members;

    AccessController(UseCases useCases) {
        this.tokens = useCases.tokens();
        this.members = useCases.members();
    }

    record TokenJson(
            UUID id,
            String name,
            @CodeOf(Role.class) String role,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant lastUsedAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String token) {
        static TokenJson of(ApiToken token, @Nullable String secret) {
            return new TokenJson(
                    token.id(),
                    token.name(),
                    Codes.of(token.role()),
                    token.createdAt(),
                    token.expiresAt(),
                    token.lastUsedAt(),
                    secret);
        }
    }

    record MemberJson(String username, String role) {
        static MemberJson of(Member member) {
            return new MemberJson(member.username(), Codes.of(member.role()));
        }
    }

    record NewToken(String name, Role role, @Nullable Instant expiresAt) {}

    record NewMember(
            String username,
            @About("For a new account") @Nullable String password,
            Role role) {}

    @Described(value = "Create a token, which is shown once", body = NewToken.class, status = 201)
    @Post("/tokens")
    HttpResponse<TokenJson> createToken(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        Tokens.Issued issued = tokens.create(
                call.actor(),
                tenant,
                body.text("name"),
                body.required("role").code(Role.class),
                body.optionalTime("expiresAt").orElse(null));
        return HttpResponse.created(TokenJson.of(issued.token(), issued.secret().value()));
    }

    @Described("List the tokens")
    @Get("/tokens")
    Listing<TokenJson> tokens(Call call) {
        return call.page(tokens.list(call.actor(), call.tenant()), token -> TokenJson.of(token, null));
    }

    @Described(value = "Revoke a token", status = 204)
    @Delete("/tokens/{id}")
    HttpStatus revokeToken(Call call, String id) {
        tokens.revoke(call.actor(), call.tenant(), Ids.inAddress("token", id));
        return HttpStatus.NO_CONTENT;
    }

    @Described(value = "Add a member, or change a member's role", body = NewMember.class, status = 201)
    @Post("/members")
    HttpResponse<MemberJson> addMember(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        String username = body.text("username");
        Role role = body.required("role").code(Role.class);
        return HttpResponse.created(MemberJson.of(body.optionalText("password")
                .map(password -> members.create(call.actor(), tenant, username, new Secret(password), role))
                .orElseGet(() -> members.grant(call.actor(), tenant, username, role))));
    }

    @Described("List the members")
    @Get("/members")
    Listing<MemberJson> members(Call call) {
        return call.page(members.list(call.actor(), call.tenant()), MemberJson::of);
    }

    @Described(value = "Remove a member", status = 204)
    @Delete("/members/{username}")
    HttpStatus removeMember(Call call, String username) {
        members.remove(call.actor(), call.tenant(), username);
        return HttpStatus.NO_CONTENT;
    }
}
