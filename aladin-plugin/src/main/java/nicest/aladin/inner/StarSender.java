package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.AppMessagingInterface;
import cds.aladin.Plan;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.NicestException;

/**
 * Sends a plane over Aladin's own SAMP connection. Aladin then knows the table's identity, and
 * passes picked stars to and fro by itself.
 */
final class StarSender {
  private final Aladin aladin;

  StarSender(Aladin aladin) {
    this.aladin = aladin;
  }

  /** Aladin's connection has a public interface, but no public way to get it. */
  private Optional<AppMessagingInterface> connection() {
    try {
      Method getter = Aladin.class.getDeclaredMethod("getMessagingMgr");
      getter.setAccessible(true);
      return Optional.ofNullable((AppMessagingInterface) getter.invoke(aladin));
    } catch (ReflectiveOperationException otherVersion) {
      return Optional.empty();
    }
  }

  /**
   * Returns why no table can be sent now; empty if one can. It may wait for Aladin's connection.
   */
  Optional<String> whyNot() {
    Optional<AppMessagingInterface> samp = connection();
    if (!samp.isPresent()) {
      return Optional.of(
          "This version of Aladin does not let plugins send. Tick Stars, and send that plane from"
              + " the Interop menu.");
    }
    if (!samp.get().isRegistered()) {
      return Optional.of("Aladin is not on a SAMP hub. Connect it from the Interop menu.");
    }
    List<String> receivers = samp.get().getAppsSupportingTables();
    return receivers == null || receivers.isEmpty()
        ? Optional.of("No program on the SAMP hub accepts tables. Start TOPCAT.")
        : Optional.empty();
  }

  void send(Plan plane) {
    whyNot()
        .ifPresent(
            reason -> {
              throw new NicestException(reason);
            });
    if (!connection().get().broadcastTable(plane, null)) {
      throw new NicestException(
          "Aladin could not write the table for sending. Free some space in its temporary folder.");
    }
  }
}
