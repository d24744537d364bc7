"""SEM: what a predicate means, built on its parse one suffix at a time.

    sem            the action of each suffix and pattern, and running those over the parse
    frames         who does what to whom: a stem's frame, as the suffixes change it
    verb_phrases   an English verb phrase, and the forms that it can take
    english_stems  a stem's gloss as such a phrase
    english        the whole form in English

Nothing here runs until a frame or the English is asked for.
"""
