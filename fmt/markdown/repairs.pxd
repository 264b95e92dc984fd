from fmt.markdown.printer cimport Printer


cdef bytes print_faithfully(Printer p)
