package nicest.topcat;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import nicest.internal.setup.HostVersion;
import nicest.internal.ui.gui.widget.FilePicker;
import nicest.internal.ui.gui.widget.Widgets;
import uk.ac.starlink.topcat.Safety;
import uk.ac.starlink.topcat.TopcatModel;
import uk.ac.starlink.topcat.activate.AbstractActivatorConfigurator;
import uk.ac.starlink.topcat.activate.Activator;
import uk.ac.starlink.topcat.activate.ConfigState;

/** The settings of the activation action. The keys of its state are stored in saved sessions. */
final class ActivationForm extends AbstractActivatorConfigurator {
  private static final String MARK = "mark";
  private static final String POINT = "point";
  private static final String MAP = "map";
  private static final Optional<String> TOO_OLD = HostVersion.TOPCAT.whyTooOld();

  private final TopcatModel model;
  private final JCheckBox mark =
      Widgets.checkBox(
          "Mark the star in the map viewer", "Ring the star in the Extinction window.", true);
  private final JCheckBox point =
      Widgets.checkBox(
          "Point SAMP clients at the star", "Make Aladin, DS9 and others look at the star.", false);
  private final JTextField file = new JTextField(9);

  ActivationForm(TopcatModel model) {
    super(new JPanel(new BorderLayout()));
    this.model = model;
    file.setName("saved map");
    Widgets.tip(
        file, "A saved map to read when this table has not been mapped since TOPCAT started.");
    JButton browse =
        Widgets.button(
            "Browse",
            "Choose a saved map.",
            () ->
                new FilePicker(getPanel())
                    .open("Choose a saved map")
                    .ifPresent(path -> file.setText(path.toString())));
    JPanel rows = new JPanel(new GridLayout(0, 1));
    rows.add(mark);
    rows.add(point);
    rows.add(Widgets.row(Arrays.asList(Widgets.label("Saved map:"), file, browse)));
    getPanel().add(rows, BorderLayout.NORTH);
    mark.addActionListener(getActionForwarder());
    point.addActionListener(getActionForwarder());
    file.addCaretListener(
        event -> getActionForwarder().actionPerformed(new ActionEvent(file, 0, MAP)));
  }

  @Override
  public Activator getActivator() {
    // TOPCAT takes no activator to mean that the message says why.
    return TOO_OLD.isPresent()
        ? null
        : new StarReporter(model, mark.isSelected(), point.isSelected(), file.getText().trim());
  }

  @Override
  public String getConfigMessage() {
    return TOO_OLD.orElse(null);
  }

  @Override
  public Safety getSafety() {
    return Safety.SAFE;
  }

  @Override
  public ConfigState getState() {
    ConfigState state = new ConfigState();
    state.saveFlag(MARK, mark.getModel());
    state.saveFlag(POINT, point.getModel());
    state.saveText(MAP, file);
    return state;
  }

  @Override
  public void setState(ConfigState state) {
    state.restoreFlag(MARK, mark.getModel());
    state.restoreFlag(POINT, point.getModel());
    state.restoreText(MAP, file);
  }
}
