/** Long jobs: spreading them over the cores, and telling the user how far they are. */
package pl0.base.work;
