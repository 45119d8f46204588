package credal.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A fresh self-signed certificate for 127.0.0.1, as a PKCS12 store with its key and as PEM. */
public record TestCertificate(Path store, Path pem) {
  public static final String PASSWORD = "store-secret-51";

  public static TestCertificate createIn(Path directory) throws Exception {
    var made = new TestCertificate(directory.resolve("tls.p12"), directory.resolve("tls.pem"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-alias", "test", "-keyalg", "EC", "-dname", "CN=test"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1", "-storepass", PASSWORD));
    command.addAll(List.of("-keystore", made.store.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    String encoded =
        Base64.getMimeEncoder().encodeToString(made.load().getCertificate("test").getEncoded());
    Files.writeString(
        made.pem, "-----BEGIN CERTIFICATE-----\n" + encoded + "\n-----END CERTIFICATE-----\n");
    return made;
  }

  public SSLContext serverContext() throws Exception {
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(load(), PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }

  private KeyStore load() throws Exception {
    return KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
  }
}
