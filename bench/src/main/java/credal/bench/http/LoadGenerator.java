package credal.bench.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpParser;
import org.eclipse.jetty.http.HttpVersion;

/**
 * Keeps one request in flight on each of many connections, from one thread. A full HTTP client
 * would cost more than the server does, and hide the difference between its routes.
 */
final class LoadGenerator {
  private static final long SILENCE_MILLIS = 30_000;

  private final List<byte[]> requests;
  private final Map<Integer, Long> replies = new TreeMap<>();
  private final ByteBuffer input = ByteBuffer.allocateDirect(64 << 10);
  private int sent;

  private LoadGenerator(List<byte[]> requests) {
    this.requests = requests;
  }

  /**
   * Sends the requests in turn for this long, and returns the replies a second, by code.
   *
   * @throws IOException if a request gets no reply
   */
  static Map<Integer, Double> run(
      InetSocketAddress server, List<byte[]> requests, int connections, Duration time)
      throws IOException {
    LoadGenerator load = new LoadGenerator(requests);
    try (Selector selector = Selector.open()) {
      for (int i = 0; i < connections; i++) {
        SocketChannel channel = SocketChannel.open(server);
        channel.configureBlocking(false);
        channel.register(selector, SelectionKey.OP_READ, load.new Connection(channel));
      }
      long start = System.nanoTime();
      load.drive(selector, start + time.toNanos());
      double seconds = (System.nanoTime() - start) / 1e9;
      Map<Integer, Double> rates = new TreeMap<>();
      load.replies.forEach((code, count) -> rates.put(code, count / seconds));
      return rates;
    }
  }

  private void drive(Selector selector, long end) throws IOException {
    int open = selector.keys().size();
    for (SelectionKey key : selector.keys()) {
      ((Connection) key.attachment()).send();
    }
    while (open > 0) {
      if (selector.select(SILENCE_MILLIS) == 0) {
        throw new IOException("The server fell silent.");
      }
      for (SelectionKey key : selector.selectedKeys()) {
        Connection connection = (Connection) key.attachment();
        if (!connection.readReply()) {
          continue;
        }
        if (System.nanoTime() - end < 0) {
          connection.send();
        } else {
          key.channel().close();
          open--;
        }
      }
      selector.selectedKeys().clear();
    }
  }

  private final class Connection implements HttpParser.ResponseHandler {
    private final SocketChannel channel;
    private final HttpParser parser = new HttpParser(this);

    Connection(SocketChannel channel) {
      this.channel = channel;
      parser.setHeaderCacheSize(0);
    }

    void send() throws IOException {
      parser.reset();
      ByteBuffer request = ByteBuffer.wrap(requests.get(sent++ % requests.size()));
      while (request.hasRemaining()) {
        channel.write(request);
      }
    }

    /** Returns whether the reply is now whole. */
    boolean readReply() throws IOException {
      if (channel.read(input.clear()) < 0) {
        throw new IOException("The server closed a connection.");
      }
      return parser.parseNext(input.flip());
    }

    @Override
    public void startResponse(HttpVersion version, int code, String reason) {
      replies.merge(code, 1L, Long::sum);
    }

    @Override
    public boolean messageComplete() {
      return true;
    }

    @Override
    public void parsedHeader(HttpField field) {}

    @Override
    public boolean headerComplete() {
      return false;
    }

    @Override
    public boolean content(ByteBuffer content) {
      return false;
    }

    @Override
    public boolean contentComplete() {
      return false;
    }

    @Override
    public void earlyEOF() {}
  }
}
