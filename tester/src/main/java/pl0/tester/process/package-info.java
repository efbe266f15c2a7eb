/** Runs other people's programs: in temporary folders, and bounded in time and output. */
package pl0.tester.process;
