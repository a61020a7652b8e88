package nicest.internal.ui.gui.widget;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;

/** File dialogs that share one folder, and ask before a file is replaced. */
public final class FilePicker {
  private final Component parent;
  private File folder = new File(System.getProperty("user.dir"));

  public FilePicker(Component parent) {
    this.parent = parent;
  }

  public Optional<Path> open(String title) {
    JFileChooser chooser = chooser(title);
    return chosen(chooser, chooser.showOpenDialog(parent));
  }

  /**
   * Asks where to save. A name typed with no extension gets that of the suggested name. The check
   * may refuse the file, before the user is asked whether to replace it.
   */
  public Optional<Path> save(String title, String suggested, Consumer<Path> check) {
    JFileChooser chooser = chooser(title);
    chooser.setSelectedFile(new File(folder, suggested));
    return chosen(chooser, chooser.showSaveDialog(parent))
        .map(
            file ->
                file.getFileName().toString().contains(".")
                    ? file
                    : file.resolveSibling(
                        file.getFileName() + suggested.substring(suggested.lastIndexOf('.'))))
        .filter(
            file -> {
              check.accept(file);
              return !Files.exists(file) || confirm(file + " exists. Replace it?");
            });
  }

  public boolean confirm(String question) {
    return JOptionPane.showConfirmDialog(
            parent, Widgets.paragraph(question), "NICEST", JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION;
  }

  private JFileChooser chooser(String title) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle(title);
    return chooser;
  }

  private Optional<Path> chosen(JFileChooser chooser, int answer) {
    if (answer != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getSelectedFile().getAbsoluteFile().getParentFile();
    return Optional.of(chooser.getSelectedFile().toPath().toAbsolutePath());
  }
}
