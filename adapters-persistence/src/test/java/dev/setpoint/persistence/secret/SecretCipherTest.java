package dev.setpoint.persistence.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SecretCipherTest {

    private final SecretCipher cipher = new SecretCipher(EncryptionKey.random());

    @Test
    void opensWhatItEncrypted() {
        byte[] stored = cipher.encrypt("NNSXS.clé", "acme/1");

        assertThat(new String(stored, ISO_8859_1)).doesNotContain("NNSXS");
        assertThat(cipher.decrypt(stored, "acme/1")).contains("NNSXS.clé");
    }

    @Test
    void theStoredFormStaysReadable() {
        var knownKey = new SecretCipher(EncryptionKey.parse("AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8="));
        byte[] stored =
                HexFormat.of().parseHex("010707070707070707070707074124f5043c219cb19feb486f019b87665abbf4754946d4e738");

        assertThat(knownKey.decrypt(stored, "acme/1")).contains("NNSXS.KEY");
    }

    @Test
    void equalSecretsAreStoredDifferently() {
        assertThat(cipher.encrypt("key", "acme/1")).isNotEqualTo(cipher.encrypt("key", "acme/1"));
    }

    @Test
    void aSecretOpensOnlyForItsOwnerAndWithItsKey() {
        byte[] stored = cipher.encrypt("key", "acme/1");

        assertThat(cipher.decrypt(stored, "globex/1")).isEmpty();
        assertThat(new SecretCipher(EncryptionKey.random()).decrypt(stored, "acme/1"))
                .isEmpty();
    }

    @Test
    void anAlteredOrShortenedSecretDoesNotOpen() {
        byte[] stored = cipher.encrypt("key", "acme/1");

        for (int i = 0; i < stored.length; i++) {
            byte[] altered = stored.clone();
            altered[i] ^= 1;
            assertThat(cipher.decrypt(altered, "acme/1")).isEmpty();
            assertThat(cipher.decrypt(Arrays.copyOf(stored, i), "acme/1")).isEmpty();
        }
    }
}
