package org.tamce.io.internal.remote;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.bytes.UrlPath;

/** Connects and logs in to XRootD servers. All the files on a server share one connection. */
final class XrootdLogins {
  private static final int HAS_TLS = 0x80000000;
  private static final int GO_TO_TLS = 0x40000000;
  private static final int TLS_FOR_DATA_LOGIN_OR_SESSION = 0x0d000000;
  private static final String TOKEN_LOGIN = "ztn";
  private static final String USER = System.getProperty("user.name").replaceAll("\\W", "_");

  private final Network network;
  private final Credentials credentials;
  private final Map<String, AtomicReference<XrootdConnection>> open = new ConcurrentHashMap<>();

  XrootdLogins(Network network) {
    this.network = network;
    credentials = network.credentials();
  }

  /**
   * Returns a connection that is logged in.
   *
   * @param tls whether it must have TLS; the server may ask for that too
   */
  XrootdConnection to(UrlPath url, boolean tls) throws IOException {
    AtomicReference<XrootdConnection> slot =
        open.computeIfAbsent(url.server() + (tls ? " tls" : ""), key -> new AtomicReference<>());
    synchronized (slot) {
      XrootdConnection connection = slot.get();
      if (connection == null || !connection.isOpen()) {
        connection = connect(url, tls);
        slot.set(connection);
      }
      return connection;
    }
  }

  private XrootdConnection connect(UrlPath url, boolean tls) throws IOException {
    Socket socket = new Socket();
    try {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(network.silenceMillis());
      socket.connect(new InetSocketAddress(url.host(), url.port()), network.silenceMillis());
      int flags = greet(socket, url, tls);
      boolean secure = (flags & GO_TO_TLS) != 0;
      if (tls && !secure) {
        throw new DataException(
            name(url)
                + " offers no TLS, which a token and roots:// need; use its https:// address");
      }
      if (secure || (flags & TLS_FOR_DATA_LOGIN_OR_SESSION) == 0) {
        XrootdConnection connection =
            new XrootdConnection(secure ? withTls(socket, url) : socket, network);
        if (logIn(connection, url, (flags & HAS_TLS) != 0)) {
          return connection;
        }
      }
    } catch (IOException e) {
      socket.close();
      throw Authorities.orRefusal(e, name(url));
    }
    socket.close();
    return connect(url, true);
  }

  /** Returns the flags that say what the server can do, and what it demands. */
  private int greet(Socket socket, UrlPath url, boolean tls) throws IOException {
    socket.getOutputStream().write(XrootdRequest.greeting(tls));
    XrootdReplies replies = new XrootdReplies(socket.getInputStream());
    try {
      replies.next();
    } catch (ProtocolException e) {
      throw new DataException(name(url) + " is not an XRootD server; check the port", e);
    }
    XrootdReply protocol = replies.next();
    return protocol.status() == XrootdReply.OK ? protocol.number(4) : 0;
  }

  private Socket withTls(Socket plain, UrlPath url) throws IOException {
    SSLSocket socket =
        (SSLSocket)
            network.authorities().sockets().createSocket(plain, url.host(), url.port(), true);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    socket.startHandshake();
    return socket;
  }

  /** Returns false if the login is to be made anew over TLS, so that a token can be sent. */
  private boolean logIn(XrootdConnection connection, UrlPath url, boolean hasTls)
      throws IOException {
    XrootdReply login = connection.ask(XrootdRequest.login(USER));
    if (login.status() != XrootdReply.OK) {
      throw XrootdFile.failure(login, url, connection.isTls(), credentials);
    }
    List<String> protocols = login.loginProtocols();
    Optional<String> token =
        protocols.contains(TOKEN_LOGIN) ? credentials.tokenFor(url, hasTls) : Optional.empty();
    if (token.isPresent() && !connection.isTls()) {
      return false;
    }
    if (protocols.isEmpty()
        || (token.isPresent() && accepts(connection, XrootdRequest.tokenCredentials(token.get())))
        || (protocols.contains("unix")
            && accepts(connection, XrootdRequest.unixCredentials(USER)))) {
      return true;
    }
    throw new DataException(
        Text.format(
            "%s needs a login by %s, which %s read the file by its https:// address, with a token",
            name(url),
            String.join(" or ", protocols),
            protocols.contains(TOKEN_LOGIN)
                ? "has failed; " + credentials.advice(url, hasTls) + "; or"
                : "tamce does not have;"));
  }

  private static boolean accepts(XrootdConnection connection, XrootdRequest credentials)
      throws IOException {
    return connection.ask(credentials).status() == XrootdReply.OK;
  }

  private String name(UrlPath url) {
    return credentials.hide(url.server());
  }
}
