package nicest.internal.ui.cli;

/**
 * The entry point, which tells a user whose Java is too old. The build marks this one class as Java
 * 6 bytecode, so it must use nothing newer: no lambda, and no other class of ours but {@link Main}.
 */
public final class Start {
  private Start() {}

  public static void main(String[] arguments) {
    try {
      Main.main(arguments);
    } catch (UnsupportedClassVersionError e) {
      System.err.println(
          "nicest: this is Java "
              + System.getProperty("java.version")
              + ", in "
              + System.getProperty("java.home")
              + ", and NICEST needs Java 8 or later. Install one, for example from"
              + " https://adoptium.net, and put it first on PATH or set JAVA_HOME to its folder.");
      System.exit(1);
    }
  }
}
