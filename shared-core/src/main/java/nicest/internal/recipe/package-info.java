/** The whole list of the settings that make a map, and files that save them. */
package nicest.internal.recipe;
