package nicest.topcat;

import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.io.InputStream;
import nicest.internal.input.format.VizierTextBuilder;
import uk.ac.starlink.table.MultiTableBuilder;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableSequence;
import uk.ac.starlink.table.TableSink;
import uk.ac.starlink.util.DataSource;

/** The table format of VizieR's text downloads. Name it in {@code startable.readers}. */
public final class VizierText implements MultiTableBuilder {
  private final MultiTableBuilder reader = new VizierTextBuilder();

  @Override
  public String getFormatName() {
    return reader.getFormatName();
  }

  @Override
  public boolean looksLikeFile(String location) {
    return reader.looksLikeFile(location);
  }

  @Override
  public boolean canImport(DataFlavor flavor) {
    return reader.canImport(flavor);
  }

  @Override
  public StarTable makeStarTable(DataSource source, boolean wantRandom, StoragePolicy storage)
      throws IOException {
    return reader.makeStarTable(source, wantRandom, storage);
  }

  @Override
  public TableSequence makeStarTables(DataSource source, StoragePolicy storage) throws IOException {
    return reader.makeStarTables(source, storage);
  }

  @Override
  public void streamStarTable(InputStream in, TableSink sink, String position) throws IOException {
    reader.streamStarTable(in, sink, position);
  }
}
