import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.LongStream;
import javax.swing.Action;
import javax.swing.SwingUtilities;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.topcat.ControlWindow;
import uk.ac.starlink.topcat.Driver;
import uk.ac.starlink.topcat.TopcatModel;
import uk.ac.starlink.topcat.activate.SendIndexActivationType;

/**
 * Starts TOPCAT, without the plugin, and does what a user would for each line of standard input. It
 * is run from source with TOPCAT's jar, which this module does not compile against.
 */
final class TopcatPuppet {
  private TopcatPuppet() {}

  public static void main(String[] arguments) throws Exception {
    Driver.main(arguments);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ");
      System.out.println("> " + onceReady(() -> answer(words)));
    }
    System.exit(0);
  }

  /** Repeats work on the event thread until it gives an answer. */
  private static String onceReady(Callable<String> work) throws Exception {
    while (true) {
      FutureTask<String> task = new FutureTask<>(work);
      SwingUtilities.invokeLater(task);
      if (task.get() != null) {
        return task.get();
      }
      Thread.sleep(100);
    }
  }

  private static String answer(String[] words) throws Exception {
    ControlWindow control = ControlWindow.getInstance();
    int tables = control.getTablesListModel().getSize();
    if ("broadcast".equals(words[0])) {
      Action broadcast = control.getCommunicator().getTableTransmitter().getBroadcastAction();
      if (tables == 0 || !broadcast.isEnabled()) {
        return null;
      }
      broadcast.actionPerformed(null);
      return "sent";
    }
    if (tables < 2) {
      return null;
    }
    TopcatModel table = control.getTablesListModel().getElementAt(1);
    if ("picked".equals(words[0])) {
      long rows = table.getDataModel().getRowCount();
      return "" + LongStream.range(0, rows).filter(table.getActivatedSubset()::isIncluded).sum();
    }
    ColumnInfo[] columns = Tables.getColumnInfos(table.getDataModel());
    int column =
        Arrays.stream(columns).map(ColumnInfo::getName).toList().indexOf(words[words.length - 1]);
    if ("describe".equals(words[0])) {
      ColumnInfo info = columns[column];
      return info.getUnitString() + "|" + info.getUCD() + "|" + info.getDescription();
    }
    // The user ticks "Send Row Index" and clicks on a row.
    var states = table.getActivationWindow().getActivationState();
    states.removeIf(state -> !state.containsValue(SendIndexActivationType.class.getName()));
    states.get(0).put("_isActive", "true");
    table.getActivationWindow().setActivationState(states);
    table.highlightRow(Long.parseLong(words[1]));
    return String.valueOf(table.getDataModel().getCell(Long.parseLong(words[1]), column));
  }
}
