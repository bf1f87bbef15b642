- term: callback
  meaning: A function that you write and the app calls, such as `onFilter`.
  taught: learn/first-filter/
