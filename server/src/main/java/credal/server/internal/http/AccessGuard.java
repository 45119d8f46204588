package credal.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.server.internal.message.RefusalException;
import java.security.MessageDigest;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Keeps out clients with no token, and other sites' pages in a user's browser. */
public final class AccessGuard {
  private static final String BEARER = "Bearer ";
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(?:localhost\\.?|127(?:\\.\\d{1,3}){3}|\\[::1])(?::\\d+)?");
  private static final Pattern PORT = Pattern.compile(":\\d+$");

  private final byte @Nullable [] token;
  private final boolean loopbackOnly;
  private final SiteAddresses addresses;

  /**
   * Sets the rules.
   *
   * @param token what clients must show, if anything
   * @param onLoopback whether the server listens there alone
   * @param behindProxy whether a proxy passes requests on, under a name of its own
   */
  public AccessGuard(@Nullable String token, boolean onLoopback, boolean behindProxy) {
    this.token = token == null ? null : token.getBytes(UTF_8);
    this.loopbackOnly = onLoopback && !behindProxy;
    this.addresses = new SiteAddresses(behindProxy);
  }

  /** A site can point its own name at loopback, and then its Origin and the Host agree. */
  void requireOwnSite(Request request) {
    String host = request.getHeaders().get(HttpHeader.HOST);
    if (loopbackOnly && host != null && !LOOPBACK_HOST.matcher(host).matches()) {
      throw new RefusalException(
          403,
          "Host: found "
              + host
              + "; expected localhost or a loopback address. Use --behind-proxy if a proxy passes"
              + " requests on.");
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin != null) {
      requireOrigin(origin, addresses.of(request));
    }
  }

  private static void requireOrigin(String origin, List<String> own) {
    if (own.stream().anyMatch(address -> isAt(origin, address))) {
      return;
    }
    String withoutPort = PORT.matcher(origin).replaceFirst("");
    if (own.stream().anyMatch(address -> isAt(withoutPort, address))) {
      throw new RefusalException(
          403,
          "Origin: found "
              + origin
              + ", but the request is for "
              + own.get(0)
              + ". If that is this server's page, the proxy has dropped the port. Have it pass on"
              + " the browser's whole Host, which in nginx is $http_host.");
    }
    throw new RefusalException(
        403, "Origin: found " + origin + "; expected this server's own page, or no Origin.");
  }

  /** A browser leaves its scheme's usual port out of an origin, and a proxy may not. */
  private static boolean isAt(String origin, String address) {
    return origin.equalsIgnoreCase("http://" + address.replaceFirst(":80$", ""))
        || origin.equalsIgnoreCase("https://" + address.replaceFirst(":443$", ""));
  }

  void requireToken(HttpFields headers) {
    if (token == null) {
      return;
    }
    String given = headers.get(HttpHeader.AUTHORIZATION);
    if (given == null || !given.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      throw new RefusalException(
          401, "Authorization: found no token; expected 'Bearer' and the server's token.");
    }
    if (!MessageDigest.isEqual(given.substring(BEARER.length()).strip().getBytes(UTF_8), token)) {
      throw new RefusalException(401, "Authorization: the token is not the server's.");
    }
  }
}
