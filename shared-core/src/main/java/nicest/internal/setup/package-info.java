/** NICEST on a user's machine: finding the hosts, installing into them, and starting them. */
package nicest.internal.setup;
