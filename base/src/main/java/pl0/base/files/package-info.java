/**
 * Finding files, turning their bytes into text, and rewriting them safely. Start with {@link
 * TextFile}.
 */
package pl0.base.files;
