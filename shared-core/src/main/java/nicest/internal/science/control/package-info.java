/** What unreddened stars look like: their colours and their number counts. */
package nicest.internal.science.control;
