package nicest.internal.ui.gui.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.widget.Form;
import nicest.internal.ui.gui.widget.Messages;
import nicest.internal.ui.gui.widget.SettingFields;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/** How the map looks, on the screen and in a figure alike. */
final class Appearance {
  private static final String ON = "on";

  final Form form = new Form();
  final SettingFields fields;
  private final JLabel problem = Widgets.label(" ");
  private final JCheckBox contours =
      Widgets.checkBox(
          "Contours",
          "Contours of the extinction, whichever plane is shown. The Figure tab sets their levels.",
          false);
  private final JCheckBox lock =
      Widgets.checkBox(
          "Lock limits",
          "Keep these colour limits for other maps, and for other planes of the same kind.",
          false);

  /** What the limits were set for; they are not used for a plane in other units. */
  private Plane limitsPlane = Plane.EXTINCTION;

  private Quantity limitsQuantity;
  private String limits = "";

  /** Takes what redraws the map, and what gives the colour limits now on show. */
  Appearance(WindowServices services, Runnable redraw, Supplier<String> limitsOnShow) {
    fields = new SettingFields(services, "figure.", redraw);
    List<Setting<?>> fromViewer = Arrays.asList(FigureSettings.PLANE, FigureSettings.VIEW);
    FigureSettings.ALL.stream()
        .filter(setting -> !fromViewer.contains(setting))
        .forEach(setting -> fields.add(setting, form));
    problem.setName("figure.problem");
    problem.setForeground(Messages.ERROR);
    problem.setPreferredSize(problem.getPreferredSize());
    problem.setMinimumSize(problem.getPreferredSize());
    form.addWide(problem);
    fields.onEdit(redraw);
    contours.addActionListener(
        event -> fields.set(FigureSettings.CONTOURS, contours.isSelected() ? ON : ""));
    lock.addActionListener(
        event -> fields.set(FigureSettings.LIMITS, lock.isSelected() ? limitsOnShow.get() : ""));
  }

  List<JComponent> switches() {
    return Arrays.asList(contours, lock);
  }

  /** Refuses a field that is not valid. */
  void check() {
    fields.read();
  }

  /** Returns the settings of a picture. A field that is half typed keeps its default meanwhile. */
  Settings settings(Plane plane, Quantity quantity) {
    if (!fields.text(FigureSettings.LIMITS).equals(limits) || limitsQuantity == null) {
      limits = fields.text(FigureSettings.LIMITS);
      limitsPlane = plane;
      limitsQuantity = quantity;
    }
    lock.setSelected(!limits.isEmpty());
    contours.setSelected(!fields.text(FigureSettings.CONTOURS).isEmpty());
    Settings settings = Settings.NONE.with(FigureSettings.PLANE, plane.name());
    String trouble = " ";
    for (Setting<?> setting : FigureSettings.ALL) {
      try {
        settings = settings.with(fields.read(setting::equals));
      } catch (NicestException e) {
        trouble = e.words().text(Message.Wording.FORM);
      }
    }
    problem.setText(trouble);
    Widgets.tip(problem, trouble);
    boolean shared =
        FigureSettings.shareLimits(limitsPlane, plane)
            && (quantity == limitsQuantity || plane.power == 0);
    return shared ? settings : settings.with(FigureSettings.LIMITS, "");
  }
}
