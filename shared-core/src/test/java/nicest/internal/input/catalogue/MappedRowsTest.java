package nicest.internal.input.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.WrapperRowAccess;
import uk.ac.starlink.table.WrapperStarTable;

/**
 * STIL unmaps a block of a FITS file when the last access that has read from it closes, and Java
 * crashes if another thread is taking hold of the block just then. This table notes what would
 * allow that, however the threads happen to be timed.
 */
class MappedRowsTest {
  private static final int ROWS_PER_BLOCK = 10_000;

  private static final class Mapped extends WrapperStarTable {
    private int open;
    private int timesAllClosed;

    /**
     * The monitors that were held every time a block was taken or let go; null before the first.
     */
    private Set<Integer> guards;

    Mapped(StarTable table) {
      super(table);
    }

    @Override
    public RowAccess getRowAccess() throws IOException {
      synchronized (this) {
        open++;
      }
      return new WrapperRowAccess(super.getRowAccess()) {
        private final Set<Long> blocks = new HashSet<>();
        private long row;

        @Override
        public void setRowIndex(long index) throws IOException {
          row = index;
          super.setRowIndex(index);
        }

        @Override
        public Object getCell(int column) throws IOException {
          hold();
          return super.getCell(column);
        }

        @Override
        public Object[] getRow() throws IOException {
          hold();
          return super.getRow();
        }

        private void hold() {
          if (blocks.add(row / ROWS_PER_BLOCK)) {
            noteGuards();
          }
        }

        @Override
        public void close() {
          noteGuards();
          noteClosed();
        }
      };
    }

    private void noteGuards() {
      long[] thread = {Thread.currentThread().getId()};
      Set<Integer> held =
          Arrays.stream(
                  ManagementFactory.getThreadMXBean()
                      .getThreadInfo(thread, true, false)[0]
                      .getLockedMonitors())
              .map(monitor -> monitor.getIdentityHashCode())
              .collect(Collectors.toCollection(HashSet::new));
      synchronized (this) {
        held.retainAll(guards == null ? held : guards);
        guards = held;
      }
    }

    private synchronized void noteClosed() {
      open--;
      timesAllClosed += open == 0 ? 1 : 0;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theFileStaysOpenAndBlocksAreTakenAndLetGoUnderOneLock(int threads) {
    Catalogue stars = Fields.observe(Cloud.CLEAR, Fields.area(Frame.ICRS, 10, 10, 1), 35_000, 1);
    Mapped table = new Mapped(CatalogueTable.of("stars", stars));
    Report.Builder report = new Report.Builder();
    Catalogue read =
        CatalogueReader.read(
            ColumnChoice.forScience(
                new NamedTable("stars", table), new Choices(Settings.NONE), report),
            report,
            new Job(threads, (stage, fraction) -> {}));
    assertTrue(read.size() > 2 * ROWS_PER_BLOCK);
    assertEquals(0, table.open, "accesses left open");
    assertEquals(1, table.timesAllClosed, "times that no access was open");
    assertFalse(table.guards.isEmpty(), "no one lock guards every taking and letting go");
  }
}
