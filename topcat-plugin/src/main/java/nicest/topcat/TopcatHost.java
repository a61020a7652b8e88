package nicest.topcat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.ListModel;
import javax.swing.SwingUtilities;
import javax.swing.event.ListDataEvent;
import javax.swing.event.ListDataListener;
import nicest.internal.base.Message;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.output.samp.SampLink;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.Plane;
import nicest.internal.ui.gui.Host;
import nicest.internal.ui.gui.MapPanel;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.widget.Widgets;
import org.astrogrid.samp.gui.GuiHubConnector;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.topcat.ControlWindow;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.TopcatModel;
import uk.ac.starlink.topcat.interop.SampCommunicator;
import uk.ac.starlink.topcat.interop.TopcatCommunicator;

/** TOPCAT's tables for the window, and the window's results for TOPCAT. */
final class TopcatHost implements Host {
  private final ControlWindow control;
  private final GuiHubConnector connector;
  private final SampLink samp;
  private final Map<TopcatModel, LoadedTable> loaded = new HashMap<>();
  private final Map<TopcatModel, Run> latest = new ConcurrentHashMap<>();
  private Runnable changed = () -> {};

  TopcatHost(ControlWindow control) {
    this.control = control;
    connector = connector(control);
    samp = new SampLink(connector);
  }

  /** Returns TOPCAT's hub connection; null if it runs without SAMP. */
  static GuiHubConnector connector(ControlWindow control) {
    TopcatCommunicator communicator = control.getCommunicator();
    return communicator instanceof SampCommunicator
        ? ((SampCommunicator) communicator).getConnector()
        : null;
  }

  /** Calls a listener, on the event thread, when tables, subsets or SAMP clients come or go. */
  void watch(Runnable listener) {
    changed = listener;
    control.getTablesListModel().addListDataListener(onChange(this::notifyLater));
    if (connector != null) {
      connector.addConnectionListener(event -> notifyLater());
      connector.getClientListModel().addListDataListener(onChange(this::notifyLater));
    }
  }

  private void notifyLater() {
    SwingUtilities.invokeLater(
        () -> {
          samp.tidy();
          changed.run();
        });
  }

  private static ListDataListener onChange(Runnable action) {
    return new ListDataListener() {
      @Override
      public void intervalAdded(ListDataEvent event) {
        action.run();
      }

      @Override
      public void intervalRemoved(ListDataEvent event) {
        action.run();
      }

      @Override
      public void contentsChanged(ListDataEvent event) {
        action.run();
      }
    };
  }

  private List<TopcatModel> models() {
    ListModel<TopcatModel> list = control.getTablesListModel();
    List<TopcatModel> models =
        IntStream.range(0, list.getSize())
            .mapToObj(list::getElementAt)
            .collect(Collectors.toList());
    loaded.keySet().retainAll(models);
    latest.keySet().retainAll(models);
    return models;
  }

  private LoadedTable table(TopcatModel model) {
    return loaded.computeIfAbsent(
        model,
        key -> {
          model.getSubsets().addListDataListener(onChange(this::notifyLater));
          return new LoadedTable(model, this::notifyLater);
        });
  }

  /** Returns a table's source, which follows its current subset. */
  Source source(TopcatModel model) {
    return table(model).rows(null);
  }

  Optional<Run> latest(TopcatModel model) {
    return Optional.ofNullable(latest.get(model));
  }

  @Override
  public List<Source> tables() {
    return models().stream().map(this::source).collect(Collectors.toList());
  }

  @Override
  public List<Source> companions(Source science) {
    List<Source> sources = new ArrayList<>();
    for (TopcatModel model : models()) {
      if (source(model) != science) {
        sources.add(source(model));
      }
      for (RowSubset subset : model.getSubsets()) {
        if (subset != RowSubset.ALL && subset != model.getActivatedSubset()) {
          sources.add(table(model).rows(subset));
        }
      }
    }
    return sources;
  }

  @Override
  public List<JComponent> controls(MapPanel panel) {
    String sendTip = "Send the plane on show to other programs, by SAMP.";
    String showTip = "Lay the plane on show over the survey in Aladin, half transparent.";
    JButton send = Widgets.menuButton("Send image", sendTip, () -> receivers(panel));
    return Arrays.asList(
        panel.forRun(
            Widgets.button("Add star columns"),
            "Add each star's extinction to its table, and subsets of the rejected and the unusable"
                + " stars and of the cloud's members.",
            run -> addColumns(panel, run)),
        panel.forMap(
            Widgets.button("Map as table"),
            "Load the map's pixels as a new table, for plots and statistics.",
            map -> load(panel, "Extinction map", ResultTables.pixels(map))),
        panel.unless(panel.forMap(send, sendTip, map -> {}), samp::whyNoImages),
        panel.unless(
            panel.forMap(
                Widgets.button("Show in Aladin"),
                showTip,
                map -> transmit(panel, "Aladin", samp::showInAladin)),
            samp::whyNoAladin));
  }

  @Override
  public String manualPage() {
    return "docs/topcat.md";
  }

  private void addColumns(MapPanel panel, Run run) {
    panel.checkTable(run);
    panel.services.work(
        run.result()::findMembers,
        blank ->
            panel.services.tell(
                addColumns(run)
                    + blank.map(why -> " " + why.text(Message.Wording.FORM)).orElse("")));
  }

  private String addColumns(Run run) {
    if (run.science() instanceof TableRows) {
      return new StarColumns(((TableRows) run.science()).model(), run).add();
    }
    TopcatModel model = control.addTable(run.extract.table().table(), TwoMass.NAME, true);
    latest.put(model, run);
    return new StarColumns(model, run).add();
  }

  private List<JMenuItem> receivers(MapPanel panel) {
    Map<String, String> clients = samp.imageReceivers();
    List<JMenuItem> items = new ArrayList<>();
    items.add(
        Widgets.item(
            "To all",
            () ->
                transmit(
                    panel,
                    "all programs",
                    (result, plane) -> samp.sendImage(result, plane, clients.keySet()))));
    clients.forEach(
        (id, name) ->
            items.add(
                Widgets.item(
                    "To " + name,
                    () ->
                        transmit(
                            panel,
                            name,
                            (result, plane) ->
                                samp.sendImage(result, plane, Collections.singleton(id))))));
    return items;
  }

  private static void transmit(
      MapPanel panel, String receiver, BiConsumer<MapProduct, Plane> sending) {
    Plane plane = panel.plane();
    panel
        .map()
        .ifPresent(
            map ->
                panel.services.work(
                    job -> {
                      job.report("Sending to " + receiver, Double.NaN);
                      sending.accept(map, plane);
                      return "Sent to " + receiver + ".";
                    },
                    panel.services::tell));
  }

  @Override
  public void load(MapPanel panel, String name, StarTable table) {
    panel.services.tell("Loaded the table " + control.addTable(table, name, true) + ".");
  }

  @Override
  public void mapped(Run run) {
    if (run.science() instanceof TableRows) {
      latest.put(((TableRows) run.science()).model(), run);
    }
  }

  @Override
  public void picked(Run run, int star) {
    models().stream()
        .filter(model -> latest.containsKey(model) && latest.get(model).extract == run.extract)
        .forEach(model -> model.highlightRow(run.extract.hostRow(star)));
  }
}
