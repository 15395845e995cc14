package dev.setpoint.lorawan.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.common.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Collection;
import javax.net.ssl.TrustManagerFactory;

/** Reads the certificates of a private authority. */
final class Authority {
    private static final String FIELD = "mqtt.caCertificate";

    private Authority() {}

    /** Trusts the certificates in this PEM text and no others, or refuses it with a {@link Problem}. */
    static TrustManagerFactory trust(String pem) {
        // The text is not stored as a secret.
        if (pem.contains("PRIVATE KEY-----")) {
            throw Problem.invalid(FIELD, "This holds a private key. Paste only the authority's certificate.");
        }
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate : certificates(pem)) {
                store.setCertificateEntry("authority-" + store.size(), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            return trust;
        } catch (GeneralSecurityException | IOException unreadable) {
            throw Problem.invalid(
                    FIELD,
                    "This is not a readable certificate. Paste the authority's PEM file, from its BEGIN CERTIFICATE"
                            + " line to its END CERTIFICATE line.");
        }
    }

    private static Collection<? extends Certificate> certificates(String pem) throws CertificateException {
        Collection<? extends Certificate> certificates = CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(pem.strip().getBytes(UTF_8)));
        if (certificates.isEmpty()) {
            throw new CertificateException("No certificate");
        }
        return certificates;
    }
}
