package nicest.internal.ui.gui.view;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Direction;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/** The switch that draws the cloud's own young stars on the map and in its figure. */
public final class MemberMarks {
  private static final String TIP =
      "Mark the stars that more likely than not belong to the cloud itself.";

  private final JCheckBox box = Widgets.checkBox("Mark young stars", TIP, false);
  private final WindowServices services;
  private final MapViewer viewer;
  private final Supplier<Optional<Run>> shown;

  /** Takes what gives the run of the map on show. */
  public MemberMarks(WindowServices services, MapViewer viewer, Supplier<Optional<Run>> shown) {
    this.services = services;
    this.viewer = viewer;
    this.shown = shown;
    viewer.figureForm().addWide(box);
    box.addActionListener(event -> update());
    update();
  }

  /** Follows the switch and the map on show. */
  public void update() {
    Optional<Run> run = shown.get();
    Widgets.enable(
        box,
        TIP,
        run.isPresent()
            ? Optional.empty()
            : Optional.of("This needs the stars of a map that was made here."));
    viewer.showMembers(Collections.emptyList());
    if (box.isSelected() && run.isPresent()) {
      services.work(
          job -> members(run.get(), job),
          stars -> {
            if (box.isSelected() && shown.get().equals(run)) {
              viewer.showMembers(stars);
              services.tell(Text.count(stars.size(), "young star") + " marked.");
            }
          });
    }
  }

  private static List<Direction> members(Run run, Job job) {
    run.result()
        .findMembers(job)
        .ifPresent(
            cause -> {
              throw new NicestException(cause, null);
            });
    return IntStream.range(0, run.result().stars().extinctions.size())
        .filter(run::isMember)
        .mapToObj(run::position)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .collect(Collectors.toList());
  }
}
