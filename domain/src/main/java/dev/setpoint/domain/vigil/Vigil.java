package dev.setpoint.domain.vigil;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that is being watched on one device. It is stored with the device, so a reading costs no further row.
 *
 * @param dueAt when the clock alone could raise an alarm
 */
public record Vigil(Map<Post, Watching> posts, @Nullable Instant dueAt) {
    public static final Vigil NONE = new Vigil(Map.of(), null);

    public Vigil {
        posts = Map.copyOf(posts);
    }

    public boolean hasPostOf(UUID policy) {
        for (Post post : posts.keySet()) {
            if (post.policy().equals(policy)) {
                return true;
            }
        }
        return false;
    }

    public Watching at(Post post) {
        return posts.getOrDefault(post, Watching.FRESH);
    }
}
