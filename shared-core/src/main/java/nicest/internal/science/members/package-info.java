/** Tells the cloud's own young stars from those behind it, by how many stars the dust allows. */
package nicest.internal.science.members;
