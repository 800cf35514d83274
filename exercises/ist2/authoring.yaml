# What the I.S.T. 2's roles understand in an exercise. `cambio validate` checks exercises against it.
plans:
  agent_b: {}
  agent_c: {}
  driver:
    running: {type: text, about: "What the request must add: late, or here for a special at the station."}
slips:
  eager_request: An agent asks for a licence while a train is in the section.
  unsafe_grant: An agent grants by telegraph a licence that he should refuse.
  wrong_station: An agent writes the wrong station on a form.
  wrong_staff: An agent hands over the staff of another section, named under the apparatus's `strays`.
  doubts_form: A driver gives a good form back and asks for another.
