package nicest.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * A server on the loopback address that answers cone requests in the manner of VizieR's VOTable
 * service.
 */
public final class LoopbackVizier implements AutoCloseable {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">
      <RESOURCE name="II/246"><TABLE name="II/246/out">
      <FIELD name="RAJ2000" ucd="pos.eq.ra;meta.main" datatype="double" unit="deg"/>
      <FIELD name="DEJ2000" ucd="pos.eq.dec;meta.main" datatype="double" unit="deg"/>
      """;

  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();

  /** Serves whatever a handler writes. */
  public LoopbackVizier(HttpHandler handler) throws IOException {
    this(HttpServer.create(ANY_PORT, 0), handler);
  }

  /** Does so over https. */
  public LoopbackVizier(HttpHandler handler, SSLContext tls) throws IOException {
    this(secure(tls), handler);
  }

  private LoopbackVizier(HttpServer server, HttpHandler handler) {
    this.server = server;
    server.setExecutor(threads);
    server.createContext(
        "/viz-bin/votable",
        exchange -> {
          requests.add(query(exchange));
          try (exchange) {
            handler.handle(exchange);
          }
        });
    server.start();
  }

  private static HttpServer secure(SSLContext tls) throws IOException {
    HttpsServer server = HttpsServer.create(ANY_PORT, 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return server;
  }

  /** Makes a certificate for the loopback address, and returns a context that has and trusts it. */
  public static SSLContext selfSigned(Path folder) throws IOException, GeneralSecurityException {
    Path file = folder.resolve("loopback.p12");
    String password = "loopback";
    String options =
        "-genkeypair -keyalg EC -dname CN=loopback -ext san=ip:127.0.0.1 -storetype PKCS12"
            + " -storepass "
            + password;
    Program.run(
            Stream.concat(
                    Stream.of(Path.of(Program.java()).resolveSibling("keytool"), "-keystore", file),
                    Stream.of(options.split(" ")))
                .toArray())
        .succeeded();
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(new ByteArrayInputStream(Files.readAllBytes(file)), password.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
    keys.init(store, password.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("SunX509");
    trust.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return tls;
  }

  /** Serves stars given as RA, Dec, and a magnitude and error in J, H and K. */
  public static LoopbackVizier serving(List<double[]> stars) throws IOException {
    return new LoopbackVizier(
        exchange -> reply(exchange, table(stars, query(exchange), Integer.MAX_VALUE)));
  }

  public static Map<String, String> query(HttpExchange exchange) {
    return Arrays.stream(exchange.getRequestURI().getRawQuery().split("&"))
        .map(pair -> pair.split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
  }

  public static void reply(HttpExchange exchange, String text) throws IOException {
    exchange.sendResponseHeaders(200, 0);
    exchange.getResponseBody().write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the reply to a query, from a service that has a row limit of its own. */
  public static String table(List<double[]> stars, Map<String, String> query, int ownLimit) {
    double[] centre =
        Arrays.stream(query.get("-c").split("(?=[-+])"))
            .mapToDouble(Double::parseDouble)
            .map(Math::toRadians)
            .toArray();
    double least = Math.cos(Math.toRadians(Double.parseDouble(query.get("-c.r"))));
    List<double[]> inside =
        stars.stream()
            .filter(
                star -> {
                  double dec = Math.toRadians(star[1]);
                  return Math.sin(dec) * Math.sin(centre[1])
                          + Math.cos(dec)
                              * Math.cos(centre[1])
                              * Math.cos(Math.toRadians(star[0]) - centre[0])
                      >= least;
                })
            .toList();
    int limit = Math.min(ownLimit, Integer.parseInt(query.get("-out.max")));
    StringBuilder text = new StringBuilder(HEAD);
    for (String name : List.of("Jmag", "e_Jmag", "Hmag", "e_Hmag", "Kmag", "e_Kmag")) {
      text.append("<FIELD name=\"").append(name).append("\" datatype=\"float\" unit=\"mag\"/>\n");
    }
    text.append("<DATA><TABLEDATA>\n");
    inside.stream()
        .limit(limit)
        .forEach(
            star ->
                text.append(
                    Arrays.stream(star)
                        .mapToObj(value -> Double.isNaN(value) ? "" : Double.toString(value))
                        .collect(Collectors.joining("</TD><TD>", "<TR><TD>", "</TD></TR>\n"))));
    text.append("</TABLEDATA></DATA></TABLE>\n");
    text.append(inside.size() > limit ? "<INFO name=\"QUERY_STATUS\" value=\"OVERFLOW\"/>\n" : "");
    return text.append("</RESOURCE></VOTABLE>\n").toString();
  }

  public String address() {
    return (server instanceof HttpsServer ? "https" : "http")
        + "://127.0.0.1:"
        + server.getAddress().getPort()
        + "/viz-bin/votable";
  }

  /** Returns the parameters of each request so far. */
  public List<Map<String, String>> requests() {
    return requests;
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
