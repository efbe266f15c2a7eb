/** The one place that decides what kind of file a path is. Start with {@link ProgramLoader}. */
package pl0.base.loading;
