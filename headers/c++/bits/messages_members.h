/* Hides the host's header of this name, which needs glibc's message catalogues. */
