package nicest.internal.ui.gui.result;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.table.TableOutput;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/** Charts that share a tab, with buttons that save them and their numbers. */
final class ChartSheet {
  private final JTabbedPane tabs;
  private final String title;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final GridLayout grid = new GridLayout(1, 0);
  private final JPanel area = new JPanel(grid);
  private List<Chart> charts = Collections.emptyList();

  /** Takes the tabs among which the sheet stands while it has charts. */
  ChartSheet(JTabbedPane tabs, String title, WindowServices services, FileSaver saver) {
    this.tabs = tabs;
    this.title = title;
    area.setName(title + " charts");
    area.setBackground(Color.WHITE);
    Widgets.onResize(
        area,
        () -> {
          grid.setColumns(1);
          grid.setRows(area.getWidth() > area.getHeight() ? 1 : 0);
          area.revalidate();
        });
    JButton picture =
        Widgets.button(
            "Save charts",
            "Save these charts as PDF, SVG or PNG.",
            () -> {
              List<Chart> drawn = charts;
              services.attempt(
                  () ->
                      saver.save(
                          "Save the charts as .pdf, .svg or .png",
                          "charts.pdf",
                          file -> Chart.write(file, drawn)));
            });
    JButton numbers =
        Widgets.menuButton(
            "Save numbers",
            "Save the numbers of a chart as a table.",
            () ->
                charts.stream()
                    .map(
                        chart ->
                            Widgets.item(
                                chart.title,
                                () ->
                                    services.attempt(
                                        () ->
                                            saver.save(
                                                "Save the numbers as .csv, .fits or .vot",
                                                "numbers.csv",
                                                file -> TableOutput.write(chart.table(), file)))))
                    .collect(Collectors.toList()));
    picture.setName("save " + title + " charts");
    numbers.setName("save " + title + " numbers");
    panel.add(Widgets.row(Arrays.asList(picture, numbers)), BorderLayout.NORTH);
    panel.add(area);
  }

  /** Shows charts; with none, the tab goes. */
  void show(Chart... drawn) {
    charts = Arrays.asList(drawn);
    area.removeAll();
    charts.forEach(
        chart -> add(Widgets.canvas((g, size) -> chart.paint(g, size.width, size.height))));
    if (charts.isEmpty()) {
      if (tabs.getSelectedComponent() == panel) {
        tabs.setSelectedIndex(0);
      }
      tabs.remove(panel);
    } else if (tabs.indexOfComponent(panel) < 0) {
      tabs.addTab(title, panel);
    }
  }

  /** Adds a picture beside the charts. */
  void add(JComponent picture) {
    area.add(picture);
    area.revalidate();
    area.repaint();
  }

  /** Brings the sheet into sight. */
  void reveal() {
    tabs.setSelectedComponent(panel);
  }
}
