package credal.server.internal.http;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.ForwardedRequestCustomizer;
import org.eclipse.jetty.server.Request;

/**
 * The addresses, each a host and perhaps a port, under which a browser may have reached the server.
 * Thread safe.
 */
final class SiteAddresses {
  private final List<ForwardedRequestCustomizer> readings;

  SiteAddresses(boolean behindProxy) {
    // A proxy that is itself behind another may give its own address in these two headers.
    ForwardedRequestCustomizer hostOnly = reading();
    hostOnly.setForwardedPortHeader("");
    hostOnly.setForwardedHeader("");
    readings = behindProxy ? List.of(reading(), hostOnly) : List.of();
  }

  private static ForwardedRequestCustomizer reading() {
    ForwardedRequestCustomizer reading = new ForwardedRequestCustomizer();
    // The client's own address is not needed, so no way of writing it can do harm.
    reading.setForwardedForHeader("");
    return reading;
  }

  /** Returns them with the likeliest first. */
  List<String> of(Request request) {
    List<String> addresses = new ArrayList<>();
    for (ForwardedRequestCustomizer reading : readings) {
      try {
        addresses.add(reading.customize(request, HttpFields.build()).getHttpURI().getAuthority());
      } catch (RuntimeException malformed) {
        // Such a header names no address, and Host still may.
      }
    }
    addresses.addAll(request.getHeaders().getValuesList(HttpHeader.HOST));
    return addresses;
  }
}
