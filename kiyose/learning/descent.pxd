# The C types of the names in descent.py, for when it is compiled. Other locals' types are inferred.

cimport cython
from libc cimport math

cdef double _INFINITY, _SETTLED


@cython.final
cdef class AdaGrad:
    cdef int[::1] features
    cdef signed char[::1] is_right
    cdef long long[::1] term_bounds, candidate_bounds, example_bounds
    cdef double[::1] amounts, importances, values, sums, squares, scores
    cdef double rate, damping
    cdef int passes

    @cython.locals(counts="int[::1]")
    cpdef freeze_rare(self, int least_count)
    cpdef learn(self, list order)
    @cython.locals(best=double, best_right=double, score=double, error=double, candidate=Py_ssize_t)
    cdef _learn(self, Py_ssize_t example)
    @cython.locals(term=Py_ssize_t, at=Py_ssize_t)
    cdef double _score(self, Py_ssize_t candidate) except? -1
    @cython.locals(term=Py_ssize_t, at=Py_ssize_t)
    cdef _step(self, Py_ssize_t candidate, double error)
    @cython.locals(mean=double)
    cpdef dict averages(self, double least)
