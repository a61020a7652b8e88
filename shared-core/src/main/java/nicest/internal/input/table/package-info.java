/** Between STIL tables and catalogues: reading files, recognising columns, writing results. */
package nicest.internal.input.table;
