# The C types of the names in kernel.py, for when it is compiled. Other locals' types are inferred.

cimport cython

ctypedef long long total_t

cdef int _COUNT, _HAS_NOUN, _HEADER
cdef int _COST, _LEFT, _RIGHT, _CONTINUATION, _LABEL, _SECOND_LABEL, _FIELDS
cdef int _ONE_BEFORE, _ONE_AFTER, _TWO_BEFORE, _AROUND, _TWO_AFTER, _WINDOWS
cdef int _END, _MOST_SUFFIXES, _MOST_NODES_A_LETTER, _MARGIN_LETTER, _NEVER


@cython.final
cdef class Trie:
    cdef readonly tuple arrays
    cdef int[::1] letters, children, values

    cpdef int child(self, int node, int letter) except? -1
    @cython.locals(letter=Py_UCS4)
    cpdef int node_of(self, str key) except? -2
    cpdef int get(self, str key) except? -2
    cpdef list prefixes(self, str text)


@cython.final
cdef class Candidates:
    cdef int[::1] table
    cdef Py_ssize_t used

    @cython.locals(number=int)
    cpdef int add(self, bint has_noun, fields) except -1
    @cython.locals(field=int)
    cpdef list fields(self, int candidate)


@cython.final
cdef class Dictionary:
    cdef Candidates candidates
    cdef list words
    cdef Trie suffixes
    cdef object price


@cython.final
cdef class Contexts:
    cdef int[::1] rule, own, shared


@cython.final
cdef class Costs:
    cdef short[::1] weights
    cdef int[::1] rules
    cdef Contexts rights, lefts
    cdef Trie windows

    cpdef int connection(self, int right, int left) except? -1
    @cython.locals(features="int[::1]", letter=int)
    cpdef int[::1] cut_features(self, str text)
    @cython.locals(features="int[::1]", costs="int[::1]", total=int, feature=Py_ssize_t)
    cpdef int[::1] cuts(self, str text)


@cython.final
cdef class Lattice:
    cdef Dictionary dictionary
    cdef readonly Candidates candidates
    cdef readonly str text
    cdef readonly int first
    cdef readonly int[::1] candidate, start, end, price, next
    cdef readonly total_t[::1] rest
    cdef int[::1] cut, following, sibling, words, noun_from, last_memo, memos
    cdef int memos_used

    cdef int _add(
        self, int candidate, int start, int end, int cut, int following, int sibling
    ) except -1
    @cython.locals(first_at="int[::1]", after="int[::1]", trie=Trie, at=Py_ssize_t, count=Py_ssize_t)
    cdef _fill(self, int[::1] guesses)
    @cython.locals(end=int, group=int)
    cdef _look_up(self, Trie trie, int start)
    cdef _add_words(self, int group, int start, int end)
    cdef int _add_group(self, int group, int start, int end, int depth, int sibling) except? -1
    cdef int _suffixes(self, int start, int continuation, int depth) except? -1
    cpdef set_prices(self, int[::1] cuts)
    @cython.locals(least=total_t, cost=total_t)
    cpdef total_t search(self, Costs costs) except *
    cpdef list best_from(self, int node)
    cpdef list successors(self, int node)
    @cython.locals(node=int)
    cpdef tuple columns(self, nodes)
    cpdef bytes losses(self, loss)


@cython.final
cdef class Features:
    cdef int[::1] numbers, starts


@cython.final
cdef class Perceptron:
    cdef short[::1] weights, counts
    cdef total_t[::1] timed_steps
    cdef int[::1] squares, counted
    cdef int counted_used, first_gentle, margin, hope
    cdef total_t clock
    cdef double step, patience

    cdef _count(self, int feature, int sign)
    @cython.locals(count=int, size=double, step=int, old=int, new=int)
    cdef _update(self, bint is_wanted)
    cdef int _total(self, Features features, int item) except? -1
    cdef _count_item(self, Features features, int item, int sign)
    @cython.locals(least_feared=total_t, least_hoped=total_t)
    cpdef learn_choice(self, Features features, int first, const unsigned char[::1] losses)
    @cython.locals(excluded=int, cost=int)
    cpdef learn_path(
        self, Lattice lattice, Costs costs, Features features, const unsigned char[::1] losses
    )
    @cython.locals(of_cuts="int[::1]")
    cdef int _count_path(
        self, Lattice lattice, Costs costs, Features features, const unsigned char[::1] losses,
        int sign,
    ) except -1
    cpdef dict averages(self)
