import threading
import time

import pytest
from flask import Flask, request

from kiyose.web.deadline import OutOfTime, deadline
from kiyose.web.lanes import Lanes
from kiyose.web.turns import TurnedAway, Turns


def queue_up(turns, requests):
    """What happens to (sender, seconds) requests that all come while another is being served."""
    served, refused = [], []

    def ask(request):
        try:
            with turns.turn(*request):
                served.append(request)
        except TurnedAway:
            refused.append(request)

    threads = [threading.Thread(target=ask, args=[request]) for request in requests]
    with turns.turn("teacher", 0):
        for count, thread in enumerate(threads, 1):
            thread.start()
            while turns.waiting + len(refused) < count:
                time.sleep(0.001)
    for thread in threads:
        thread.join()
    return served, refused


def test_one_pupil_s_flood_delays_and_refuses_only_that_pupil():
    flood = [("flooder", 0.02)] * 20
    class_ = [(f"pupil {n}", 0.03) for n in range(6)]
    served, refused = queue_up(Turns(10, clock=lambda: 0), flood + class_)
    assert set(served[:7]) >= set(class_) and refused == flood[:16]


def test_behind_one_address_short_requests_go_before_long_ones():
    long, short = [("router", 2.0)] * 5, [("router", 0.03)] * 4
    served, refused = queue_up(Turns(6, clock=lambda: 0), long + short)
    assert (served, refused) == (short + long[:2], long[:3])


def test_time_that_a_pupil_has_had_counts_and_is_forgotten():
    now = [0.0]
    turns = Turns(10, clock=lambda: now[0])
    with turns.turn("busy", 0.02):
        now[0] += 1
    requests = [("busy", 0.02), ("quiet", 0.05)]
    assert queue_up(turns, requests)[0] == requests[::-1]
    now[0] += 600
    assert queue_up(turns, requests)[0] == requests


def test_a_request_that_fails_gives_up_its_turn():
    turns = Turns(1)
    try:
        with turns.turn("pupil", 0):
            raise ValueError
    except ValueError:
        pass
    assert queue_up(turns, [("pupil", 0)]) == ([("pupil", 0)], [])


def test_work_past_its_deadline_is_stopped_and_work_within_it_is_left_alone():
    with pytest.raises(OutOfTime), deadline(0.01):
        for _ in range(3000):
            time.sleep(0.01)
    with deadline(60):
        finished = True
    assert finished


def test_a_long_text_holds_up_no_quick_request():
    app, lanes = Flask(__name__), Lanes()
    started, may_end = threading.Event(), threading.Event()

    def view():
        if "q" in request.args:
            started.set()
            may_end.wait(20)
        return "ended" if may_end.is_set() else "running"

    app.add_url_rule("/", view_func=lanes.in_turn(view))
    composition = threading.Thread(target=app.test_client().get, args=["/?q=" + "あ" * 500])
    composition.start()
    started.wait()
    answer = app.test_client().get("/").text
    is_still_running = composition.is_alive()
    may_end.set()
    composition.join()
    assert (answer, is_still_running) == ("running", True)
