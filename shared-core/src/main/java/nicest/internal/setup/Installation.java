package nicest.internal.setup;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;

/**
 * NICEST in one user's home folder. Each change is recorded before it is made, so that even a run
 * that fails half way can be undone, and reported after it.
 */
public final class Installation {
  private final Machine machine;
  private final InstallRecord record;
  private final Consumer<String> changes;

  /** Reads what is installed. {@code changes} gets a sentence for each change. */
  public Installation(Machine machine, Consumer<String> changes) {
    this.machine = machine;
    this.record = InstallRecord.read(machine);
    this.changes = changes;
  }

  /** Returns where a host's plugin is installed, which is the same for every release. */
  public Path plugin(HostProgram host) {
    return host == HostProgram.ALADIN
        ? machine.home.resolve(".aladin/Plugins").resolve(host.pluginName())
        : record.file.resolveSibling(host.pluginName());
  }

  /** Tells whether a host has been used from this home folder, as far as the folder shows. */
  public boolean showsUseOf(HostProgram host) {
    return host == HostProgram.ALADIN
        ? Files.isDirectory(machine.home.resolve(".aladin"))
        : Files.exists(plugin(host));
  }

  /** Tells whether TOPCAT's own start script, which reads CLASSPATH, would see the plugin. */
  public boolean isOnClassPath() {
    Path plugin = plugin(HostProgram.TOPCAT).normalize();
    return machine.paths("CLASSPATH").stream().map(Path::normalize).anyMatch(plugin::equals);
  }

  /** Tells whether TOPCAT's settings name the plugin's classes because they were added here. */
  public boolean hasProperties() {
    return !record.values(InstallRecord.DEFINED).isEmpty()
        || !record.values(InstallRecord.EXTENDED).isEmpty();
  }

  /** Remembers a host's jar, for starting it. */
  public void remember(HostProgram host, Path jar) {
    if (record.remember(host, jar)) {
      record.save();
      changes.accept("Noted where " + host + " is in " + record.file);
    }
  }

  /** Copies a host's plugin into place, unless this very plugin is there. */
  public void copyPlugin(HostProgram host) {
    Path target = plugin(host);
    byte[] bytes = HomeFiles.read(machine.plugin(host));
    boolean replaces = Files.exists(target);
    if (host == HostProgram.ALADIN) {
      noteIfNew(target.getParent().getParent());
      noteIfNew(target.getParent());
    }
    if (HomeFiles.write(target, bytes)) {
      changes.accept((replaces ? "Replaced the plugin " : "Copied the plugin to ") + target);
    }
  }

  /** Adds the plugin's classes to TOPCAT's settings. */
  public void addProperties() {
    editProperties(
        (text, key, name) -> {
          if (text.lists(key, name)) {
            return Optional.empty();
          }
          record.add(text.add(key, name) ? InstallRecord.DEFINED : InstallRecord.EXTENDED, key);
          return Optional.of("Added " + name + " to " + key);
        });
  }

  /** Takes out of TOPCAT's settings what was added to them here, wherever it now stands. */
  public void removeProperties() {
    if (!hasProperties()) {
      return;
    }
    editProperties(
        (text, key, name) -> {
          boolean ownLine = record.values(InstallRecord.DEFINED).contains(key);
          boolean added = ownLine || record.values(InstallRecord.EXTENDED).contains(key);
          return added && text.remove(key, name, ownLine)
              ? Optional.of("Removed " + name + " from " + key)
              : Optional.empty();
        });
    if (isCreated(properties()) && HomeFiles.read(properties()).length == 0) {
      delete(properties());
    }
    record.clear(InstallRecord.DEFINED);
    record.clear(InstallRecord.EXTENDED);
    record.save();
  }

  /** Undoes all of it. A folder that has gained other files stays. */
  public void uninstall() {
    removeProperties();
    Arrays.stream(HostProgram.values()).map(this::plugin).forEach(this::delete);
    Path plugins = plugin(HostProgram.ALADIN).getParent();
    Stream.of(plugins, plugins.getParent()).filter(this::isCreated).forEach(this::delete);
    delete(record.file);
    delete(record.file.getParent());
  }

  /** A change to one property; it returns its description, if there was anything to change. */
  private interface Edit {
    Optional<String> apply(PropertiesText text, String key, String name);
  }

  private void editProperties(Edit edit) {
    Path file = properties();
    List<String> done = new ArrayList<>();
    PropertiesText text;
    try {
      text = new PropertiesText(HomeFiles.read(file));
      TopcatHooks.CLASSES.forEach((key, name) -> edit.apply(text, key, name).ifPresent(done::add));
    } catch (IllegalArgumentException e) {
      throw NicestException.of(
          e, "%s was left as it is. %s Mend it, and run the command again.", file, e.getMessage());
    }
    if (!done.isEmpty()) {
      noteIfNew(file);
      record.save();
      HomeFiles.write(file, text.bytes());
      done.forEach(change -> changes.accept(change + " in " + file));
    }
  }

  private Path properties() {
    return machine.home.resolve(".starjava.properties");
  }

  private void noteIfNew(Path path) {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      record.add(InstallRecord.CREATED, inHome(path));
      record.save();
    }
  }

  private boolean isCreated(Path path) {
    return record.values(InstallRecord.CREATED).contains(inHome(path));
  }

  private String inHome(Path path) {
    return machine.home.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** A link to a folder is the user's own doing, and stays. */
  private void delete(Path path) {
    if (!(Files.isSymbolicLink(path) && Files.isDirectory(path)) && HomeFiles.delete(path)) {
      changes.accept("Removed " + path);
    }
  }
}
