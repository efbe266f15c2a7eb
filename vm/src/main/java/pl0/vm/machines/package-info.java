/**
 * The machines of courses as data, and their code files. Start with {@link MachineSpec}. A file
 * goes from {@link ListingReader} through {@link Detection} to a {@link CodeFile}.
 */
package pl0.vm.machines;
