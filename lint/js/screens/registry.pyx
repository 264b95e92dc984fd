"""The screens by name, and the memory that those about repeats share."""

from libc.stdint cimport uint32_t, uint64_t, uintptr_t

from lint.js.screens.jumps cimport may_fall_through, may_not_complete, may_not_throw
from lint.js.screens.patterns cimport may_be_invalid
from lint.js.screens.repeats cimport may_repeat_key, may_repeat_test
from lint.js.screens.values cimport (
    may_assign_itself,
    may_be_constant,
    may_be_list_item,
    may_be_operand,
    may_be_script_url,
    may_be_settled,
    may_have_known_type,
    may_lose_precision,
)

SCREENS = {
    "may_assign_itself": <uintptr_t>may_assign_itself,
    "may_be_constant": <uintptr_t>may_be_constant,
    "may_be_invalid": <uintptr_t>may_be_invalid,
    "may_be_list_item": <uintptr_t>may_be_list_item,
    "may_be_operand": <uintptr_t>may_be_operand,
    "may_be_script_url": <uintptr_t>may_be_script_url,
    "may_be_settled": <uintptr_t>may_be_settled,
    "may_fall_through": <uintptr_t>may_fall_through,
    "may_have_known_type": <uintptr_t>may_have_known_type,
    "may_lose_precision": <uintptr_t>may_lose_precision,
    "may_not_complete": <uintptr_t>may_not_complete,
    "may_not_throw": <uintptr_t>may_not_throw,
    "may_repeat_key": <uintptr_t>may_repeat_key,
    "may_repeat_test": <uintptr_t>may_repeat_test,
}

cdef enum:
    DIGEST_SLOTS = 4096
    DIGEST_PROBES = 16

# A slot holds a digest and the round in which it was stored, so forgetting clears nothing. The
# matcher holds the interpreter's lock while it screens, so threads may share this.
cdef uint64_t[DIGEST_SLOTS] digest_slots
cdef uint32_t digest_round = 0


cdef void forget_digests() noexcept nogil:
    global digest_round
    digest_round += 1


cdef bint is_digest_known(int digest) noexcept nogil:
    cdef uint64_t stamped = (<uint64_t>digest_round) << 32 | <uint32_t>digest
    cdef uint64_t* slot
    for probe in range(DIGEST_PROBES):
        slot = &digest_slots[((<uint32_t>digest ^ <uint32_t>digest >> 16) + probe) % DIGEST_SLOTS]
        if slot[0] == stamped:
            return True
        if slot[0] >> 32 != digest_round:
            slot[0] = stamped
            return False
    return True


cdef int line_breaks_until(Node first, Node last) noexcept nogil:
    cdef int count = 0
    for index in range(last.start - first.start if first and last else 0):
        count += first.text[index] == c"\n"
    return count
